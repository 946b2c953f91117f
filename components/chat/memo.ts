/** Remembers one value, and makes it again only when one of the things that it was made from is another. */
export function memo<Value>(): (sources: readonly unknown[], make: () => Value) => Value {
  let kept: { sources: readonly unknown[]; value: Value } | undefined;
  return (sources, make) => {
    if (!kept?.sources.every((source, at) => source === sources[at])) kept = { sources, value: make() };
    return kept.value;
  };
}

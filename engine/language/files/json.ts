/** Parses JSON, or throws a one-line error that names the file and, where the engine gives it, the line. */
export function readJson(text: string, fileName: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ');
    const position = /position (\d+)/.exec(cause)?.[1];
    const place = position ? `, line ${text.slice(0, Number(position)).split('\n').length}` : '';
    const remedy = 'Look for a missing or extra comma, a comment, or a name that is not in straight double quotes.';
    throw new Error(`${fileName}${place}: this is not valid JSON (${cause}). ${remedy}`);
  }
}

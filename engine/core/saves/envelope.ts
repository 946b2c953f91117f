import { hashText } from '../hash.ts';
import { isRecord } from '../state.ts';

/** A kind of stored file. */
export interface Format {
  /** As it stands in the file, and in errors after "Runegate". */
  readonly name: string;
  readonly version: number;
}

/** The longest text that is opened, in UTF-16 units. */
const LONGEST_FILE = 256 * 1024 * 1024;

/** The file is not whole. Unlike with one of another scene or a later version, an earlier copy may do instead. */
export class DamagedFile extends Error {}

/** Wraps a body in JSON that says what it is, and carries a checksum. */
export function seal({ name, version }: Format, scene: string, body: object): string {
  const text = JSON.stringify(body);
  const head = JSON.stringify({ format: `runegate ${name}`, version, scene, checksum: hashText(text) });
  return `${head.slice(0, -1)},"body":${text}}`;
}

/** Opens what `seal` made. Throws one line with the cause when it is anything else, or not of the scene given. */
export function unseal<Body>(format: Format, text: string, scene?: string): { scene: string; body: Body } {
  const { name } = format;
  const file = parse(name, text);
  if (!isRecord(file) || typeof file.format !== 'string' || !file.format.startsWith('runegate ')) {
    throw new DamagedFile(`This is not a Runegate ${name}. Check that it is the right file.`);
  }
  if (file.format !== `runegate ${name}`)
    throw new Error(`This is a Runegate ${file.format.slice(9, 40)}, not a ${name}.`);
  if (typeof file.version === 'number' && file.version > format.version) {
    throw new Error(
      `The ${name} has format ${file.version}, newer than ${format.version}. Update Runegate to open it.`,
    );
  }
  if (file.version !== format.version || typeof file.scene !== 'string' || !isIntact(text, file)) {
    throw new DamagedFile(`The ${name} is damaged: its content does not match its checksum. Use another copy.`);
  }
  if (scene !== undefined && file.scene !== scene) {
    throw new Error(
      `The ${name} is of the scene ${JSON.stringify(file.scene)}, not "${scene}". Open it with that scene.`,
    );
  }
  return { scene: file.scene, body: file.body as Body };
}

function parse(name: string, text: string): unknown {
  if (typeof text !== 'string') throw new Error(`A ${name} is text, not ${text === null ? 'null' : typeof text}.`);
  if (text.length > LONGEST_FILE) throw new Error(`The ${name} is larger than the limit of 256 MB.`);
  const trimmed = text.trim();
  if (trimmed === '') throw new DamagedFile(`The ${name} is empty. Use another copy.`);
  try {
    return JSON.parse(trimmed);
  } catch {
    if (!/^\{\s*"format":\s*"runegate /.test(trimmed) && !'{"format":"runegate '.startsWith(trimmed)) return undefined;
    const closes = (mark: string): number => trimmed.split(mark).length;
    throw new DamagedFile(
      `The ${name} is ${closes('{') > closes('}') ? 'truncated' : 'damaged'}: it is not whole JSON. Use another copy.`,
    );
  }
}

/** The body is checked as it stands, or else as it would be written, so that a file that was only reformatted opens. */
function isIntact(text: string, { checksum, body }: Record<string, unknown>): boolean {
  if (!isRecord(body)) return false;
  if (hashText(text.slice(text.indexOf(',"body":') + 8, text.lastIndexOf('}'))) === checksum) return true;
  try {
    return hashText(JSON.stringify(body)) === checksum;
  } catch {
    return false;
  }
}

import type { Farewell } from '../../play/wire/messages.ts';

function table<Reason extends string>(
  rows: Record<Reason, [retry: boolean, message: string]>,
): Record<Reason, Farewell> {
  const entries = Object.entries<[boolean, string]>(rows);
  const farewells = entries.map(([reason, [retry, message]]) => [reason, { reason, message, retry }]);
  return Object.fromEntries(farewells);
}

/** Why a server ends a connection, and whether the client should try again by itself. */
export const FAREWELLS = table({
  nameTaken: [false, 'That name belongs to another player. Choose another.'],
  replaced: [false, 'You have joined from somewhere else.'],
  dismissed: [false, 'You have left the game.'],
  tooFast: [false, 'This client sent too many messages.'],
  outOfTurn: [false, 'A client says hello first, and only once.'],
  noHello: [true, 'The client took too long to say hello.'],
  notReading: [true, 'The connection is too slow.'],
  full: [true, 'The server is full.'],
  unavailable: [true, 'The server cannot let you in just now.'],
  stopping: [true, 'The server is stopping.'],
});

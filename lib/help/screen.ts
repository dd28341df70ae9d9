// Decides the width, the colours and the language of one stream.
import type { Settings, Styling } from '../contract/config';
import type { Translation } from '../contract/messages';
import type { StreamName } from '../host/process';
import { processStream } from '../host/streams';
import { usesColor } from '../model/colors';

export interface Screen {
  readonly width: number;
  readonly isTerminal: boolean;
  readonly color: boolean;
  readonly paint: Styling;
  readonly messages: Translation;
}

/** `chosen` is the value of the program's `ColorArgument`, if it has one. */
export function screenFor(name: StreamName, settings: Settings, chosen?: unknown): Screen {
  const { isTTY = false, columns } = settings[name] ?? processStream(name);
  const color = usesColor(name, settings, chosen);
  const role = (key: keyof Styling, on: string, off: number): Styling[typeof key] =>
    color ? (settings.styling?.[key] ?? ((text) => `\x1b[${on}m${text}\x1b[${off}m`)) : (text) => text;
  return {
    width: settings.helpWidth ?? Math.min(columns || 80, 100),
    isTerminal: isTTY,
    color,
    messages: settings.messages,
    paint: {
      heading: role('heading', '1', 22),
      command: role('command', '36', 39),
      name: role('name', '36', 39),
      value: role('value', '32', 39),
      note: role('note', '2', 22),
      error: role('error', '1;31', 0),
      warning: role('warning', '1;33', 0),
    },
  };
}

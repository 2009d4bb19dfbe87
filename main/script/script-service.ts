import { type ServiceParts, VibratorService } from '../engine/api/service';
import { startEngine } from '../engine/start-engine';
import { libraryPlace } from '../library/place';
import { presetFinder } from '../library/preset-finder';
import type { SettingsFile } from '../settings/settings-file';

interface ScriptOptions extends Pick<ServiceParts, 'note'> {
  hasPermission: boolean;
  findsPhones?: boolean;
}

/** The service behind a script. The window's switches apply, but the permission is the script's own. */
export function startScriptService(
  stored: SettingsFile,
  { hasPermission, findsPhones, note }: ScriptOptions,
): VibratorService {
  const engine = startEngine(stored, { findsPhones });
  const { phone: conditions, withoutHd } = stored.current;
  const settings = { phone: { ...conditions, hasPermission }, withoutHd };
  return new VibratorService({
    engine,
    findPreset: presetFinder(() => libraryPlace(stored)),
    settings: () => settings,
    note,
  });
}

/** A call in a loop would otherwise repeat its warning without end. */
export function oncePerMessage(report: (message: string) => void): (message: string) => void {
  const reported = new Set<string>();
  return (message) => {
    if (!reported.has(message)) report(message);
    reported.add(message);
  };
}

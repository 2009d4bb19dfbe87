import type { Emit } from '../../../common/ipc/contract';
import { ApiConsole } from '../../engine/api/console';
import type { ServiceParts } from '../../engine/api/service';
import type { SettingsFile } from '../../settings/settings-file';
import type { FileGrants } from '../file-grants';
import type { Group } from './group';

export function apiHandlers(
  parts: Pick<ServiceParts, 'engine' | 'findPreset'>,
  settings: SettingsFile,
  grants: FileGrants,
  emit: Emit,
): Group<'api'> {
  const api = new ApiConsole({ ...parts, settings: () => settings.current }, (event) =>
    emit('api-event', JSON.stringify(event)),
  );
  settings.on('change', ({ phone }, before) => {
    if (phone.isMuted && !before.phone.isMuted) api.service.onMuted();
  });
  return {
    'api:call'(call) {
      if (call.name === 'startVibration' && call.effect.type === 'file') grants.require(call.effect.path);
      return api.run(call);
    },
  };
}

import { EventEmitter } from 'node:events';
import { translatable } from '../../../common/language/translate';
import { BusinessError } from '../../engine/api/errors';
import type { VibratorModule } from '../../engine/api/types';
import { inert } from '../ui/inert';
import { absent, partial } from './absent';
import { inAllForms } from './forms';
import { hilog } from './hilog';
import type { Resources } from './resources';
import { createPromptAction, createRouter, SCREEN_FUNCTIONS } from './screen';
import {
  AppStorage,
  createObjectStorage,
  createPreferences,
  LocalStorage,
  PersistentStorage,
  SHARED_STORAGE,
} from './storage';

export interface StandInParts {
  vibrator: VibratorModule;
  systemVibrator: object;
  rawFileCalls: object;
  resources: Resources;
  hasPermission: boolean;
}

/** What a script finds here in place of OpenHarmony's modules and globals. */
export interface StandIns {
  /** By module and export name. */
  modules: Record<string, Record<string, unknown>>;
  globals: Record<string, unknown>;
  uiContext: object;
}

const DEVICE_INFO = {
  deviceType: 'phone',
  brand: 'Haptic Lab',
  manufacture: 'Haptic Lab',
  marketName: 'Haptic Lab',
  productModel: 'Haptic Lab',
  osFullName: 'OpenHarmony-6.0.0.0',
  displayVersion: '6.0.0.0',
  majorVersion: 6,
  sdkApiVersion: 20,
  distributionOSApiVersion: 60_000,
};

/** What is stood in for, so that a script which asks first takes the path that works. */
const CAPABILITIES =
  /^SystemCapability\.(Sensors\.MiscDevice|ArkUI|HiviewDFX\.HiLog|DistributedDataManager\.Preferences|Global\.ResourceManager|Startup\.SystemInfo)\b/;

function createContext(resourceManager: object): object {
  const events = new EventEmitter();
  const context: object = partial(translatable('the context'), '', {
    resourceManager,
    getApplicationContext: () => context,
    createModuleContext: () => context,
    eventHub: {
      on: events.on.bind(events),
      emit: events.emit.bind(events),
      off: (name: string, listener?: () => void) =>
        listener ? events.off(name, listener) : events.removeAllListeners(name),
    },
  });
  return context;
}

function createAccessControl(hasPermission: boolean): object {
  const statusOf = (name: string): number => (name === 'ohos.permission.VIBRATE' && hasPermission ? 0 : -1);
  const check = (_token: unknown, name: string): number => statusOf(name);
  const manager = inAllForms({
    checkAccessToken: check,
    verifyAccessToken: check,
    requestPermissionsFromUser: (_context: unknown, permissions: string[]) => ({
      permissions,
      authResults: permissions.map(statusOf),
    }),
  });
  return { createAtManager: () => manager, GrantStatus: { PERMISSION_GRANTED: 0, PERMISSION_DENIED: -1 } };
}

/** Each stand-in under its kit, and under the older modules that have it as their default export. */
function modulesOf(
  rows: [kit: string, name: string, oldModules: string[], value: object][],
): StandIns['modules'] {
  const modules: StandIns['modules'] = {};
  for (const [kit, name, oldModules, value] of rows) {
    const isWhole = typeof value === 'function' || kit === 'SensorServiceKit';
    const whole = (module: string): object => (isWhole ? value : partial(module, name, value));
    modules[`@kit.${kit}`] = { ...modules[`@kit.${kit}`], [name]: whole(`@kit.${kit}`) };
    for (const module of oldModules)
      modules[module] = { ...value, [name]: whole(module), default: whole(module) };
  }
  return modules;
}

export function createStandIns({
  vibrator,
  systemVibrator,
  rawFileCalls,
  resources,
  hasPermission,
}: StandInParts): StandIns {
  const resourceManager = partial(translatable('the resource manager'), '', {
    ...rawFileCalls,
    ...resources.stringCalls,
  });
  const context = createContext(resourceManager);
  const promptAction = createPromptAction(resources);
  const router = createRouter();
  const managers = {
    ...inAllForms({ getResourceManager: () => resourceManager }),
    getSystemResourceManager: () => resourceManager,
  };
  class UIAbility {
    context = context;
    callee = absent('@kit.AbilityKit', 'callee');
  }
  const modules = modulesOf([
    ['SensorServiceKit', 'vibrator', ['@ohos.vibrator', 'haptic-lab'], vibrator],
    ['SensorServiceKit', 'Vibrator', ['@system.vibrator'], systemVibrator],
    ['BasicServicesKit', 'BusinessError', ['@ohos.base'], BusinessError],
    ['BasicServicesKit', 'deviceInfo', ['@ohos.deviceInfo'], DEVICE_INFO],
    ['PerformanceAnalysisKit', 'hilog', ['@ohos.hilog'], hilog],
    ['ArkData', 'preferences', ['@ohos.data.preferences'], createPreferences()],
    ['LocalizationKit', 'resourceManager', ['@ohos.resourceManager'], managers],
    ['ArkUI', 'promptAction', ['@ohos.promptAction', '@ohos.prompt', '@system.prompt'], promptAction],
    ['ArkUI', 'router', ['@ohos.router', '@system.router'], router],
    ['ArkUI', 'curves', ['@ohos.curves'], inert('curves')],
    ['ArkUI', 'LengthMetrics', [], inert('LengthMetrics')],
    ['ArkUI', 'AppStorageV2', [], createObjectStorage()],
    ['ArkUI', 'PersistenceV2', [], createObjectStorage()],
    ['AbilityKit', 'UIAbility', ['@ohos.app.ability.UIAbility'], UIAbility],
    ['AbilityKit', 'abilityAccessCtrl', ['@ohos.abilityAccessCtrl'], createAccessControl(hasPermission)],
    [
      'AbilityKit',
      'application',
      ['@ohos.app.ability.application'],
      { getApplicationContext: () => context },
    ],
    ['AbilityKit', 'featureAbility', ['@ohos.ability.featureAbility'], { getContext: () => context }],
  ]);
  modules['haptic-lab'].BusinessError = BusinessError;
  const uiContext = partial(translatable('the UI context'), '', {
    ...SCREEN_FUNCTIONS,
    getHostContext: () => context,
    getPromptAction: () => promptAction,
    showAlertDialog: promptAction.showDialogSync,
    getRouter: () => router,
    getSharedLocalStorage: () => SHARED_STORAGE,
  });
  const globals = {
    ...SCREEN_FUNCTIONS,
    getContext: () => context,
    canIUse: (capability: string) => CAPABILITIES.test(capability),
    $r: resources.$r,
    $rawfile: resources.$rawfile,
    AppStorage,
    PersistentStorage,
    LocalStorage,
  };
  return { modules, globals, uiContext };
}

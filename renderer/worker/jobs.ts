import { exportEffect } from '../../common/formats/export-effect';
import { inspectEffect, inspectText } from '../../common/formats/ohos/inspect';
import { checkAsHe, fitForOhos } from '../../common/formats/ohos-files';
import { planSave } from '../../common/formats/plan-save';
import { playedAs } from '../../common/formats/play-as';
import { readHapticFile } from '../../common/formats/read-any-format';

/** Work that may take long enough to freeze the window. */
export const JOBS = {
  read: readHapticFile,
  export: exportEffect,
  planSave,
  inspectEffect,
  inspectText,
  checkAsHe,
  fitForOhos,
  playedAs,
};

export type Jobs = typeof JOBS;

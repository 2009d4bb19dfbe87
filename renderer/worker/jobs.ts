import { exportEffect } from '../../common/formats/export-effect';
import { inspectEffect, inspectText } from '../../common/formats/ohos/inspect';
import { planSave } from '../../common/formats/plan-save';
import { readHapticFile } from '../../common/formats/read-any-format';

/** Work that may take long enough to freeze the window. */
export const JOBS = { read: readHapticFile, export: exportEffect, planSave, inspectEffect, inspectText };

export type Jobs = typeof JOBS;

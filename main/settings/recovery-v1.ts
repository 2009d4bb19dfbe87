import { z } from 'zod';
import { historyOf } from '../../common/edit/history';
import { effectSchema } from '../../common/effect/schema';
import { withoutExtension } from '../../common/formats/targets';
import { t, translatable } from '../../common/language/translate';
import { packed } from '../../common/tabs/packed-history';
import { fileSchema, formatSchema, labelsSchema, type StoredTab } from '../../common/tabs/stored-tab';

const workSchema = z.object({
  name: z.string(),
  kind: z.string(),
  file: fileSchema.optional(),
  presetId: z.string().optional(),
  format: formatSchema.optional(),
  labels: labelsSchema.optional(),
  effect: effectSchema,
  otherEffect: effectSchema.optional(),
  halfTypedText: z.string().optional(),
  storedHash: z.string().optional(),
});

/**
 * Version 1 held one effect in up to two versions, and not which of them was A. The one that was shown keeps the file.
 * The other gets none, so that saving it cannot write over the first.
 */
export function tabsOfVersion1(work: unknown): StoredTab[] {
  const { effect, otherEffect, halfTypedText, format, labels, ...origin } = workSchema.parse(work);
  const parsed = format && { format, labels, deviceValid: false, loneLeftChannel: false, problems: [] };
  const shown = {
    id: 'shown',
    origin: { ...origin, parsed },
    history: packed({ history: historyOf({ effect, typedText: halfTypedText }) }),
  };
  if (!otherEffect) return [shown];
  const title = origin.file ? withoutExtension(origin.name) : origin.name;
  const other = {
    id: 'other',
    origin: { name: t`${title}, other version`, kind: translatable('Copy') },
    history: packed({ history: historyOf({ effect: otherEffect }) }),
  };
  return [shown, other];
}

import { phrase } from '../language/translate';

/** The choices beside Play. */
export const PLAY_AS = {
  designed: phrase`As designed`,
  ohos: phrase`With HD (OpenHarmony)`,
  'ohos-without-hd': phrase`Without HD (OpenHarmony)`,
  iphone: phrase`iPhone`,
  android: phrase`Android`,
};
export type PlayAs = keyof typeof PLAY_AS;

/** The choices beside Play. */
export const PLAY_AS = {
  designed: 'As designed',
  ohos: 'OpenHarmony, HD',
  'ohos-without-hd': 'OpenHarmony, no HD',
  iphone: 'iPhone',
  android: 'Android',
};
export type PlayAs = keyof typeof PLAY_AS;

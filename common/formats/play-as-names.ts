/** The choices beside Play. */
export const PLAY_AS = {
  designed: 'As designed',
  ohos: 'With HD (OpenHarmony)',
  'ohos-without-hd': 'Without HD (OpenHarmony)',
  iphone: 'iPhone',
  android: 'Android',
};
export type PlayAs = keyof typeof PLAY_AS;

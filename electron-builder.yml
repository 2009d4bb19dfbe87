appId: app.haptic-lab.desktop
artifactName: ${name}-${version}-${os}-${arch}.${ext}
copyright: The Haptic Lab authors
icon: resources/icons/1024x1024.png
directories:
  buildResources: packaging
publish: null
beforePack: packaging/require-koffi.js

# node-hid and koffi ship Node-API binaries, which Electron loads as they are. Each system below names its own, since
# ${platform} would be the system that builds. A list of exclusions alone would take in the whole project.
npmRebuild: false
files:
  - out/{main,preload,renderer}/**
  - resources/icons/256x256.png
  - '!node_modules/node-addon-api/**'
  - '!node_modules/node-hid/{hidapi,src,build}/**'
  - node_modules/node-hid/hidapi/LICENSE-bsd.txt
  - '!node_modules/koffi/{doc,lib,vendor,cnoke.cjs,CHANGELOG.md}{,/**}'
  - '!node_modules/koffi/src/**/*.{cc,hh,inc,S,asm,def,txt}'
  - '!node_modules/@koromix/*/musl_*/**'
asarUnpack:
  - node_modules/**
extraResources:
  - README.md
  - README.zh-CN.md
  - LICENSE
  - THIRD-PARTY-NOTICES.md
  - docs/**
  # What the manual links to.
  - CONTRIBUTING.md
  - resources/schema/**
  - test/*/README.md
  - { from: resources/examples, to: examples }
  - { from: out/main/licenses.md, to: licenses/engine.md }
  - { from: out/renderer/licenses.md, to: licenses/window.md }
electronLanguages: [en, en-US, zh-CN, zh_CN]

electronFuses:
  # The command line needs it, and `haptic-lab run` runs any script by design.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # There are no cookies, and encrypting them would make macOS ask for the keychain.
  enableCookieEncryption: false
  # Pull requests are not signed at all, and Apple silicon starts nothing whose signature the fuses have broken.
  resetAdHocDarwinSignature: true

fileAssociations:
  - { ext: he, name: HE haptic effect, mimeType: application/x-haptic-he }
  - { ext: ahap, name: Apple haptic pattern, mimeType: application/x-ahap, rank: Alternate }
  - { ext: haptic, name: Meta haptic clip, mimeType: application/x-meta-haptic, rank: Alternate }
  - { ext: haps, name: Interhaptics effect, mimeType: application/x-haps, rank: Alternate }
  - { ext: hla, name: Hapticlabs effect, mimeType: application/x-hapticlabs-hla, rank: Alternate }
  - { ext: hac, name: Hapticlabs container, mimeType: application/x-hapticlabs-hac, rank: Alternate }

win:
  target: nsis
  files:
    - package.json
    - '!node_modules/node-hid/prebuilds/!(HID-win32-${arch})/**'
    - '!node_modules/@koromix/!(koffi-win32-${arch})/**'
  extraResources:
    - { from: packaging/windows, to: bin }
nsis:
  oneClick: false
  # electron-builder registers file types only for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target: { target: dmg, arch: [x64, arm64] }
  # No route to a pad needs koffi on macOS.
  files:
    - package.json
    - '!node_modules/node-hid/prebuilds/!(HID-darwin-${arch})/**'
    - '!node_modules/{koffi,@koromix}/**'
  category: public.app-category.developer-tools
  hardenedRuntime: true
  entitlements: packaging/entitlements.mac.plist
  entitlementsInherit: packaging/entitlements.mac.plist
  extendInfo:
    NSBluetoothAlwaysUsageDescription: Haptic Lab plays effects on Bluetooth gamepads.
  extraResources:
    - { from: packaging/posix, to: bin }

linux:
  target: [tar.gz, deb, AppImage]
  files:
    - package.json
    - '!node_modules/node-hid/prebuilds/!(HID-linux-${arch}|HID_hidraw-linux-${arch})/**'
    - '!node_modules/@koromix/!(koffi-linux-${arch})/**'
  # `haptic-lab` is the command line.
  executableName: haptic-lab-desktop
  syncDesktopName: true
  icon: resources/icons
  category: Development
  maintainer: The Haptic Lab authors
  extraResources:
    - { from: packaging/posix, to: bin }
    - { from: resources/udev, to: udev }
deb:
  # This replaces electron-builder's own list.
  depends:
    [
      libusb-1.0-0,
      libudev1,
      libgtk-3-0,
      libnss3,
      libgbm1,
      libatspi2.0-0,
      xdg-utils,
      libasound2t64 | libasound2,
    ]
  fpm:
    - resources/udev/60-haptic-lab.rules=/usr/lib/udev/rules.d/60-haptic-lab.rules
    - packaging/deb/haptic-lab=/usr/bin/haptic-lab

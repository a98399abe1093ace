// The platforms that have a prebuilt addon, and which of them this is.
'use strict';

/** Each has a package `@weir/NAME`, which npm installs only where these fields fit. */
const PLATFORMS = {
  'darwin-arm64': {os: ['darwin'], cpu: ['arm64']},
  'darwin-x64': {os: ['darwin'], cpu: ['x64']},
  'linux-arm64-gnu': {os: ['linux'], cpu: ['arm64'], libc: ['glibc']},
  'linux-arm64-musl': {os: ['linux'], cpu: ['arm64'], libc: ['musl']},
  'linux-x64-gnu': {os: ['linux'], cpu: ['x64'], libc: ['glibc']},
  'linux-x64-musl': {os: ['linux'], cpu: ['x64'], libc: ['musl']},
  'win32-x64': {os: ['win32'], cpu: ['x64']},
};

function currentPlatform() {
  const name = `${process.platform}-${process.arch}`;
  return process.platform === 'linux' ? `${name}-${usesMusl() ? 'musl' : 'gnu'}` : name;
}

function usesMusl() {
  return require('detect-libc').familySync() === 'musl';
}

module.exports = {PLATFORMS, currentPlatform};

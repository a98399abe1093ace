// The projects and tools that the benchmark uses, at pinned versions. Each is fetched from npm once.

import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = path.join(CHECKOUT, 'target/bench');

const TOOLS = {
  '@babel/core': '7.29.21',
  '@babel/preset-flow': '7.29.17',
  '@swc/core': '1.16.31',
  'babel-plugin-syntax-hermes-parser': '0.37.0',
  'babel-plugin-transform-flow-enums': '0.0.2',
  'fast-flow-transform': '0.0.3',
  // 0.336 is slower to start, and takes minutes on React Native, whose DOM declarations collide with its own.
  'flow-bin': '0.329.0',
  'flow-remove-types': '2.336.0',
  'vscode-jsonrpc': '10.0.2',
};

/** @param {string} name @param {string} folder */
function mapPackage(name, folder) {
  return [
    `module.name_mapper='^${name}$' -> '<PROJECT_ROOT>/${folder}index.js'`,
    `module.name_mapper='^${name}/\\(.*\\)$' -> '<PROJECT_ROOT>/${folder}\\1'`,
  ];
}

/** `place` says where a package's file goes in its folder, or that it is left out. */
const PROJECTS = {
  'react-native': {
    packages: {'.': 'react-native@0.89.1', 'virtualized-lists': '@react-native/virtualized-lists@0.89.1'},
    /** @param {string} name */
    place(name) {
      const isSource = /^(?:index\.|interface\.|(?:Libraries|Lists|Utilities|Interaction|src|flow)\/)/.test(name);
      const isGenerated = name.startsWith('Libraries/Renderer/implementations');
      return isSource && !isGenerated && /\.(?:js|flow|json)$/.test(name) ? name : undefined;
    },
    flowconfig: [
      '[libs]',
      'flow/',
      '[options]',
      'munge_underscores=true',
      'react.runtime=automatic',
      'experimental.multi_platform=true',
      'experimental.multi_platform.extensions=.ios',
      'experimental.multi_platform.extensions=.android',
      ...mapPackage('react-native', ''),
      ...mapPackage('@react-native/virtualized-lists', 'virtualized-lists/'),
    ],
  },
  relay: {
    packages: {'relay-runtime': 'relay-runtime@21.0.1', 'react-relay': 'react-relay@21.0.1'},
    /** Relay publishes its sources as shadow files. @param {string} name */
    place: (name) => /^(.*\.js)\.flow$/.exec(name)?.[1],
    flowconfig: ['[options]', ...mapPackage('relay-runtime', 'relay-runtime/'), ...mapPackage('react-relay', 'react-relay/')],
  },
};

/** The files under a folder, by their paths from it. @param {string} folder */
export function filesIn(folder) {
  const names = fs.readdirSync(folder, {recursive: true, encoding: 'utf8'});
  return names.filter((name) => fs.statSync(path.join(folder, name)).isFile()).toSorted();
}

/**
 * A folder that `fill` makes, unless it has made it before from the same `recipe`.
 * @param {string} name @param {unknown} recipe @param {(folder: string) => void} fill
 */
function cached(name, recipe, fill) {
  const [folder, stamp] = [path.join(CACHE, name), path.join(CACHE, `${name}.json`)];
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === JSON.stringify(recipe)) return folder;
  for (const old of [stamp, folder]) fs.rmSync(old, {recursive: true, force: true});
  fs.mkdirSync(folder, {recursive: true});
  fill(folder);
  fs.writeFileSync(stamp, JSON.stringify(recipe));
  return folder;
}

/** @param {string} cwd @param {string[]} args */
function npm(cwd, ...args) {
  return execFileSync('npm', [...args, '--loglevel=error'], {cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit']});
}

export function fetchTools() {
  return cached('tools', TOOLS, (folder) => {
    fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({private: true, dependencies: TOOLS}));
    npm(folder, 'install', '--no-audit', '--no-fund');
  });
}

/** The binary itself, without the Node process that its launcher would add. */
export function fetchFlow() {
  const binary = createRequire(path.join(fetchTools(), 'package.json'))('flow-bin');
  return {binary: String(binary), version: TOOLS['flow-bin'].replace(/\.0$/, '')};
}

/** @param {string} specifier */
function unpack(specifier) {
  return cached(specifier.replace('/', '-'), specifier, (folder) => {
    const archive = npm(folder, 'pack', specifier).trim().split('\n').at(-1) ?? '';
    execFileSync('tar', ['-xzf', archive, '--strip-components=1'], {cwd: folder});
  });
}

/** @param {keyof typeof PROJECTS} name */
export function fetchProject(name) {
  const {packages, place, flowconfig} = PROJECTS[name];
  return cached(name, PROJECTS[name], (root) => {
    for (const [folder, specifier] of Object.entries(packages)) {
      const unpacked = unpack(specifier);
      for (const file of filesIn(unpacked)) {
        const target = place(file);
        if (target) fs.cpSync(path.join(unpacked, file), path.join(root, folder, target));
      }
    }
    fs.writeFileSync(path.join(root, '.flowconfig'), `${flowconfig.join('\n')}\n`);
  });
}

export function oneFileProject() {
  const source = '// @flow\nexport component Tags(tags: Array<string>) {\n  return <ul>{tags.map((tag) => <li>{tag}</li>)}</ul>;\n}\n';
  return cached('one-file', source, (root) => {
    fs.writeFileSync(path.join(root, '.flowconfig'), '[options]\nreact.runtime=automatic\n');
    fs.writeFileSync(path.join(root, 'Tags.js'), source);
  });
}

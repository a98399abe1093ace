// One way to drive each bundler: from `src/main.js` to `dist/main.js`, an ES module for Node that imports React.
//
// `build` gives the errors in the bundler's own format, brought to one shape. `watch` calls back with them after each
// build, and gives a function that stops it.

import path from 'node:path';
import {load} from './sandbox.js';

const EXTERNAL = /^(?:react|react-dom|flow-enums-runtime)(?:\/|$)/;

async function plugin(name, options) {
  return (await load(`weir/${name}`)).default(options);
}

function fromRollup(error) {
  const {plugin: source, loc, message, frame} = error.errors?.[0] ?? error;
  if (source !== 'weir' || !loc) throw error;
  return [{...loc, text: `${message}\n${frame}`}];
}

function watchAsRollup(watcher, report) {
  watcher.on('event', (event) => {
    if (event.code === 'BUNDLE_END') report([]);
    if (event.code === 'ERROR') report(fromRollup(event.error));
  });
  return () => watcher.close();
}

const rollup = {
  async config(project, options) {
    // Rollup has no root but the current folder, and resolves no packages by itself.
    process.chdir(project.root);
    const badge = {name: 'badge', resolveId: (id) => (id === 'badge' ? project.path('node_modules/badge/index.js') : null)};
    const output = {dir: 'dist', sourcemap: true};
    return {input: 'src/main.js', external: EXTERNAL, output, plugins: [badge, await plugin('rollup', options)]};
  },
  async build(project, options) {
    const config = await this.config(project, options);
    const bundling = (await load('rollup')).rollup(config);
    return bundling.then((bundle) => bundle.write(config.output)).then(() => [], fromRollup);
  },
  async watch(project, report) {
    return watchAsRollup((await load('rollup')).watch(await this.config(project)), report);
  },
};

function vite(name) {
  async function start(project, options, watch) {
    const rollupOptions = {input: project.path('src/main.js'), external: EXTERNAL, output: {entryFileNames: 'main.js'}};
    const build = {rollupOptions, sourcemap: true, minify: false, watch};
    const plugins = [await plugin('vite', options)];
    return (await load(name)).build({root: project.root, configFile: false, logLevel: 'silent', build, plugins});
  }
  return {
    build: (project, options) => start(project, options).then(() => [], fromRollup),
    watch: async (project, report) => watchAsRollup(await start(project, undefined, {}), report),
  };
}

const esbuild = {
  async config(project, options, ...plugins) {
    return {
      absWorkingDir: project.root,
      entryPoints: ['src/main.js'],
      outdir: 'dist',
      bundle: true,
      format: 'esm',
      sourcemap: true,
      external: ['react', 'react-dom', 'flow-enums-runtime'],
      logLevel: 'silent',
      plugins: [await plugin('esbuild', options), ...plugins],
    };
  },
  errors(project, {errors}) {
    return errors.map(({text, location: {file, line, column, lineText}}) => ({
      file: path.resolve(project.root, file),
      line,
      column: Buffer.from(lineText).subarray(0, column).toString().length,
      text: `${text}\n${lineText}`,
    }));
  },
  async build(project, options) {
    const building = (await load('esbuild')).build(await this.config(project, options));
    return this.errors(project, await building.catch((failure) => failure));
  },
  async watch(project, report) {
    const reporter = {name: 'report', setup: (build) => build.onEnd((result) => report(this.errors(project, result)))};
    const context = await (await load('esbuild')).context(await this.config(project, undefined, reporter));
    await context.watch();
    return () => context.dispose();
  },
};

function webpackLike(name, pluginName) {
  async function create(project, options) {
    const tool = await load(name);
    return (tool.rspack ?? tool.default)({
      mode: 'production',
      context: project.root,
      entry: './src/main.js',
      devtool: 'source-map',
      externals: [EXTERNAL],
      externalsType: 'module',
      experiments: pluginName === 'webpack' ? {outputModule: true} : {},
      optimization: {minimize: false},
      output: {path: project.path('dist'), filename: 'main.js', module: true},
      plugins: [await plugin(pluginName, options)],
    });
  }
  function errors(project, stats) {
    return stats.toJson({all: false, errors: true}).errors.map(({file, loc, moduleName, message}) => {
      // A loader's error has its place only in its text.
      const [line, column] = loc?.split(/[:-]/) ?? /:(\d+):(\d+)/.exec(message).slice(1).map((it, index) => it - index);
      return {file: project.path(file ?? moduleName), line: Number(line), column: Number(column), text: message};
    });
  }
  return {
    async build(project, options) {
      const compiler = await create(project, options);
      return new Promise((resolve, reject) => {
        compiler.run((error, stats) => {
          const found = error ?? errors(project, stats);
          compiler.close(() => (error ? reject(error) : resolve(found)));
        });
      });
    },
    async watch(project, report) {
      const watching = (await create(project)).watch({}, (error, stats) => report(error ?? errors(project, stats)));
      return () => new Promise((resolve) => watching.close(resolve));
    },
  };
}

export const BUNDLERS = {
  esbuild,
  Rollup: rollup,
  Rspack: webpackLike('@rspack/core', 'rspack'),
  'Vite 7': vite('vite7'),
  'Vite 8': vite('vite'),
  webpack: webpackLike('webpack', 'webpack'),
};

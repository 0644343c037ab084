// Load it with mocha's `--require`. No native binary can load after that, as on a platform for which there is none.
process.env.WITHOUT_BINARIES = '1';
process.dlopen = (_, file) => {
  console.log(`Refused ${file}`);
  throw new Error('No native binary can load.');
};

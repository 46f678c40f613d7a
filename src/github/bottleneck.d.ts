// The build without Redis, which the Octokit plugins use too. It ships no types.
declare module 'bottleneck/light.js' {
  export { default } from 'bottleneck';
}

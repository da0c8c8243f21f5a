// The build parses these, so that the first view needs no YAML reader.
declare module "*.yaml" {
  const scenario: import("@cadangan/scenario").Scenario;
  export default scenario;
}

# shellcheck shell=bash
# A scratch folder and an assertion, for the checks that source this.

scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT

# Takes a text, then a command whose output must hold it.
expect() {
  local wanted=$1 output
  shift
  output=$("$@")
  if [[ $output != *"$wanted"* ]]; then
    printf 'Expected "%s" from: %s\n%s\n' "$wanted" "$*" "$output" >&2
    exit 1
  fi
  echo "ok: $*"
}

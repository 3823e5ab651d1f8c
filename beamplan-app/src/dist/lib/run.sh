# shellcheck shell=bash
# Starts the jar. Sourced by the checkout's launcher and by the zip's.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "Beamplan needs Java 17 or later, and cannot find '$java'. Install it, or set JAVA_HOME." >&2
  exit 1
fi

# In ASCII, Java would lose a degree sign in an argument or an accent in a file's name. It falls back to ASCII if any
# part of the locale is not installed, and then 'locale' complains, in several words.
case $(locale charmap 2>&1) in '' | *' '* | ANSI_X3.4* | *ASCII) export LC_ALL=C.UTF-8 ;; esac

# Takes the folder that holds beamplan.jar, then the program's arguments.
run_beamplan() {
  local folder=$1 terminal=false
  shift
  if [ -t 2 ]; then terminal=true; fi
  local options=(-XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Xshare:auto
    -Xlog:disable "-Dbeamplan.terminal=$terminal")
  # The serial collector, as a default that gives way to one chosen anywhere else; and still both compilers.
  options+=(-XX:+NeverActAsServerClassMachine -XX:+TieredCompilation)
  case ${1:-} in
  # These mostly end before the optimising compiler would pay for itself, and plans want its core.
  solve | evaluate | detect | init | plan | map | report) options+=(-XX:TieredStopAtLevel=1) ;;
  # Less inlining leaves the cores to the rows sooner, and a small nursery stays in the cache.
  sweep) options+=(-XX:InlineSmallCode=500 -XX:FreqInlineSize=100 -Xmn16m) ;;
  esac
  if [ -f "$folder/classes.jsa" ]; then options+=("-XX:SharedArchiveFile=$folder/classes.jsa"); fi
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  exec "$java" "${options[@]}" ${JAVA_OPTS:-} -jar "$folder/beamplan.jar" "$@"
}

# shellcheck shell=bash
# Finds Java, for the start script and for the build. It forks nothing if JAVA_HOME is right.

# Newer versions do not serve: the Vector API is still incubating, and changes between them.
JAVA_FEATURE=25

# try_java TOOL FOLDER...: exports JAVA_HOME and sets java_version, if one of the folders is that Java and has the tool.
try_java() {
  local folder line
  for folder in "${@:2}"; do
    [[ -x $folder/bin/$1 && -r $folder/release ]] || continue
    while read -r line; do
      if [[ $line =~ ^JAVA_VERSION=\"($JAVA_FEATURE(\.[0-9.]+)?)[\"-] ]]; then
        export JAVA_HOME=$folder
        # shellcheck disable=SC2034
        java_version=${BASH_REMATCH[1]}
        return 0
      fi
    done <"$folder/release"
  done
  return 1
}

# find_java TOOL: tries JAVA_HOME, the path and the usual places. Last it asks "java", which may be a version manager's shim.
find_java() {
  local on_path
  try_java "$1" "${JAVA_HOME:-}" && return
  on_path=$(readlink -f "$(command -v "$1")" 2>/dev/null) || true
  try_java "$1" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/*jdk* /opt/java/* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* {,"${HOME:-}"}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home ||
    try_java "$1" "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')"
}

# shellcheck shell=bash
# Finds the tools that a build needs. Each function ends the script with one line of advice if it cannot.

# shellcheck source=../features/org.kerrline.core.feature/root/lib/find-java.sh
source "${BASH_SOURCE[0]%/*}/../features/org.kerrline.core.feature/root/lib/find-java.sh"

MAVEN_VERSION=3.9.16

missing() {
  echo "kerrline: $1" >&2
  exit 1
}

# Exports JAVA_HOME.
find_jdk() {
  find_java javac ||
    missing "no JDK $JAVA_FEATURE was found. Install one (sudo apt install openjdk-$JAVA_FEATURE-jdk, or Temurin $JAVA_FEATURE), or point JAVA_HOME at it."
}

# Sets maven. An older Maven fetches the right one into the given folder, through the user's own repository settings.
find_maven() {
  local folder=$1 scratch
  maven=$folder/apache-maven-$MAVEN_VERSION/bin/mvn
  [[ -x $maven ]] && return
  command -v mvn >/dev/null ||
    missing "Maven was not found. Install any version (sudo apt install maven, or brew install maven)."
  # Outside the checkout, since an older Maven cannot load Tycho.
  scratch=$(mktemp -d)
  if (cd "$scratch" && mvn -B -v 2>/dev/null) | grep -E 'Apache Maven 3\.9\.(9|[1-9][0-9])' >/dev/null; then
    maven=mvn
  else
    echo "kerrline: fetching Maven $MAVEN_VERSION." >&2
    (cd "$scratch" && mvn -B -q -N dependency:unpack -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin") >"$scratch/log" 2>&1 </dev/null ||
      missing "Maven $MAVEN_VERSION could not be fetched (see $scratch/log). Check the network, or install Maven 3.9.9 or a later 3.9."
    mkdir -p "$folder"
    mv "$scratch/apache-maven-$MAVEN_VERSION" "$folder"
  fi
  rm -rf "$scratch"
}

require_gtk() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -F libgtk-3.so >/dev/null ||
    missing "the window needs GTK 3. On Debian or Ubuntu: sudo apt install libgtk-3-0"
}

# shellcheck shell=bash disable=SC2154
# Sourced by the scripts, which set $home to the top of a checkout or of an unpacked archive.
# Sets $java, $lib (which holds Spark in jars/) and $jar.

fail() {
  echo "mmsweep: $*" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
java=$(command -v "$java") || fail "no Java found; install a JDK, 17 or newer, or set JAVA_HOME"
if [ -f "$home/pom.xml" ]; then lib=$home/job/target; else lib=$home/lib; fi
jar=$lib/mmsweep.jar

# A driver whose master is on loopback need listen nowhere else. Spark's web UI follows this variable and no setting.
stay_on_loopback() {
  if grep -Eq '(^|=)spark://(127\.0\.0\.1|localhost):' <(printf '%s\n' "$@"); then
    export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}
  fi
}
stay_on_loopback "$@"

is_stale() {
  [ -f "$home/pom.xml" ] || return 1
  [ -f "$jar" ] && [ -d "$lib/jars" ] && [ ! -e "$lib/building" ] || return 0
  [ -n "$(find "$home"/{.,model,job}/pom.xml "$home"/{model,job}/src/main "$home"/job/python/src/mmsweep/*.py -newer "$jar" -print -quit)" ]
}

# One process builds while the others wait. $lib/building outlives a build that did not finish.
build_if_stale() {
  is_stale || return 0
  command -v mvn >/dev/null || fail "building needs Maven; install it, or use the archive that \"mvn package\" makes"
  mkdir -p "$lib"
  local holder misses=0
  until ln -s $$ "$lib/build.lock" 2>/dev/null; do
    if holder=$(readlink "$lib/build.lock") && [ "$holder" != $$ ] && kill -0 "$holder" 2>/dev/null; then
      sleep 1
    else
      [ $((++misses)) -lt 10 ] || fail "cannot make the link $lib/build.lock; build with \"mvn package -DskipTests\""
      rm -f "$lib/build.lock"
    fi
  done
  if is_stale; then
    echo "Building mmsweep; the first time, Maven downloads Spark." >&2
    touch "$lib/building"
    [ -z "$(find "$home"/{.,job}/pom.xml -newer "$jar" 2>/dev/null)" ] || rm -rf "$lib/jars"
    (cd "$home" && mvn -B -q package -Dmaven.test.skip -Dassembly.skipAssembly) >"$lib/build.log" 2>&1 </dev/null ||
      { cat "$lib/build.log" >&2; rm "$lib/build.lock"; fail "the build failed"; }
    rm "$lib/building"
  fi
  rm "$lib/build.lock"
}

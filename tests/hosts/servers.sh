# shellcheck shell=bash
# The checks of .ci/hosts in real servers, which listen on loopback only.
: "${work:?}" "${dist:?}"
redeploys=20

free_port() { python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'; }

ask() { curl --silent --fail-with-body --noproxy '*' --max-time 120 "$@"; }

# await SECONDS COMMAND...
await() {
  local deadline=$((SECONDS + $1))
  until "${@:2}" >/dev/null 2>&1; do
    [ "$SECONDS" -lt "$deadline" ] || fail "gave up waiting for: ${*:2}"
    sleep 0.2
  done
}

# serve LOG JAVA_ARGUMENTS...: starts a JVM that ends with the calling subshell.
serve() {
  java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "${@:2}" >"$1" 2>&1 &
  server=$!
  trap 'kill "$server"; wait "$server" || true' EXIT
}

# expect PATTERN COMMAND...
expect() {
  local answer
  answer=$("${@:2}") || true
  grep -E "$1" <<<"$answer" || fail "expected $1, but got: $answer"
}

check_spring_boot() (
  rm -rf "$work/spring-boot"
  cp -r examples/spring-boot "$work"
  maven -f "$work/spring-boot/pom.xml" package
  address=127.0.0.1:$(free_port)
  serve "$work/spring-boot.log" -jar "$work/spring-boot/target/wms.jar" --server.port="${address#*:}"
  await 180 ask "http://$address/engine"
  expect '^NATIVE' ask "http://$address/engine"
  # Once round the two aisles, in either direction.
  expect '^\{("102":1,"104":2,"101":3,"103":4|"103":1,"101":2,"104":3,"102":4)\}$' \
    ask -X POST "http://$address/lists/L1/sequence"
  expect '^\{("202":1,"204":2,"201":3,"203":4|"203":1,"201":2,"204":3,"202":4)\}$' \
    ask -X POST "http://$address/lists/L2/sequence"
)

# pack_war NAME SOLVER FILES_FOR_LIB...
pack_war() {
  local content=$work/wars/$1
  mkdir -p "$content/WEB-INF/lib" "$content/WEB-INF/classes/wms"
  cp "$dist/pickpath-plugin.jar" "${@:3}" "$content/WEB-INF/lib"
  cp examples/{layout.json,locations.csv} "$content/WEB-INF/classes/wms"
  echo '{"version": 1, "warehouses": {"main":
    {"layout": "layout.json", "locations": "locations.csv", "solver": "'"$2"'"}}}' \
    >"$content/WEB-INF/classes/wms/pickpath.json"
  javac -proc:none -d "$content/WEB-INF/classes" tests/hosts/RouteServlet.java -cp \
    "$dist/pickpath-plugin.jar$(find "$wildfly"/modules/system/layers/base/jakarta/{annotation,enterprise,servlet} \
      -name '*.jar' -printf ':%p')"
  jar --create --no-compress --file "$content.war" -C "$content" .
}

# deploy NAME: deploys, or redeploys, through the server's deployment scanner.
deploy() {
  local war=$base/deployments/$1.war
  [ -f "$war" ] || cp "$work/wars/$1.war" "$war"
  touch "$war.dodeploy"
  await 300 bash -c "[ ! -e '$war.dodeploy' ] && [ ! -e '$war.isdeploying' ] && [ ! -e '$war.pending' ]"
  [ -e "$war.deployed" ] || fail "$1 did not deploy; see $work/wildfly.log"
}

undeploy() {
  rm "$base/deployments/$1.war.deployed"
  await 120 test -e "$base/deployments/$1.war.undeployed"
}

route_in() { ask "http://127.0.0.1:$port/$1/route?picks=F-08,B-02,G-02,A-10,C-03,H-11,D-05,E-09,A-01,G-10,B-12,D-01"; }

# Each collection frees one more layer: finalizers, then loaders, then their libraries.
has_loaders() {
  # The server's idle thread holds on to its last request, and so to whatever answered it.
  ask "http://127.0.0.1:$port/" >/dev/null
  jcmd "$server" GC.run_finalization
  jcmd "$server" GC.run
  jcmd "$server" VM.classloader_stats >"$work/loaders.txt"
  jcmd "$server" VM.classloaders show-classes >>"$work/loaders.txt"
  [ "$(grep -c 'natives\.HiddenJarLoader$' <(grep '^0x' "$work/loaders.txt"))" = "$1" ] &&
    [ "$(grep -c ' wms\.RouteServlet$' "$work/loaders.txt")" = "$1" ]
}

# The server's own pools grow and shrink, so threads are compared by kind. These three kinds it
# starts with the first request.
thread_kinds() {
  jcmd "$server" Thread.print | sed -n 's/^"\([^"]*\)".*/\1/p' | tr -d '0-9' | sort -u |
    grep -vE '^(default task|EE-ManagedExecutorService-default|Reference Reaper)'
}

check_wildfly() (
  wildfly=$(.ci/tool wildfly)
  base=$work/wildfly
  rm -rf "$base" "$work/wars"
  cp -r "$wildfly/standalone" "$base"
  sed -i -e 's/scan-interval="5000"/scan-interval="200" auto-deploy-zipped="false"/' \
    -e 's/<worker name="default"/& task-core-threads="1" task-max-threads="1" task-keepalive="3600000"/' \
    "$base/configuration/standalone.xml"
  pack_war bundled auto
  pack_war beside auto "$dist/lib/libpickpath.so"
  pack_war ortools ortools "$dist"/ortools/*.jar
  port=$(free_port)
  mkdir "$base/unpacked"
  serve "$work/wildfly.log" -Xmx1g -XX:SoftRefLRUPolicyMSPerMB=0 -Djava.io.tmpdir="$base/unpacked" \
    --add-opens=java.base/java.{lang,lang.invoke,lang.reflect,io,net,security,util,util.concurrent}=ALL-UNNAMED \
    -Dlogging.configuration="file:$base/configuration/logging.properties" -Dorg.jboss.boot.log.file="$base/boot.log" \
    -jar "$wildfly/jboss-modules.jar" -mp "$wildfly/modules" org.jboss.as.standalone \
    -Djboss.home.dir="$wildfly" -Djboss.server.base.dir="$base" -b=127.0.0.1 -bmanagement=127.0.0.1 \
    -Djboss.http.port="$port" -Djboss.https.port="$(free_port)" -Djboss.management.http.port="$(free_port)"
  await 300 grep WFLYSRV0025 "$work/wildfly.log"

  # A thread of the server's also holds on to its first request, so that one is not ours.
  ask "http://127.0.0.1:$port/" >/dev/null
  threads=$(thread_kinds)
  deploy beside
  expect '^NATIVE .* loaded vfs:.*/WEB-INF/lib/libpickpath.so$' route_in beside
  undeploy beside
  deploy bundled
  expect '^NATIVE .* bundled' route_in bundled
  first=$(route_in bundled)
  for _ in $(seq "$redeploys"); do
    deploy bundled
    [ "$(route_in bundled)" = "$first" ] || fail "a redeployment answers otherwise"
  done
  await 60 has_loaders 1
  undeploy bundled
  await 60 has_loaders 0
  new=$(comm -13 <(echo "$threads") <(thread_kinds))
  [ -z "$new" ] || fail "threads are left: $new"
  [ -z "$(find "$base/unpacked" -name 'pickpath*')" ] || fail "unpacked files are left"
  echo "$redeploys redeployments left no class loader, thread or file"

  for _ in 1 2; do
    deploy ortools
    expect '^NATIVE [0-9.]+ ortools ' route_in ortools
  done
)

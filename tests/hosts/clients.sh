# shellcheck shell=bash
# The check of .ci/hosts with clients that openapi-generator makes from the running service's file.
: "${work:?}" "${dist:?}"

# generate GENERATOR FOLDER PROPERTIES
generate() {
  java -XX:TieredStopAtLevel=1 -jar "$(.ci/tool openapi-generator)/generator.jar" generate \
    -i "$clients/openapi.json" -g "$1" -o "$clients/$2" --additional-properties "$3" \
    --global-property apiTests=false,modelTests=false >"$clients/$2.log" 2>&1 ||
    fail "no $2 client was generated; see $clients/$2.log"
}

check_clients() (
  command -v npm >/dev/null || .ci/install nodejs npm
  clients=$work/clients
  rm -rf "$clients"
  mkdir "$clients"
  port=$(free_port)
  PICKPATH_TOKEN=$(python3 -c 'import secrets; print(secrets.token_hex(16))')
  export PICKPATH_TOKEN
  serve "$clients/service.log" -jar "$dist/pickpath-cli.jar" serve --config examples/pickpath.json \
    --port "$port" --warm-up 0s
  await 60 ask "http://127.0.0.1:$port/health"
  ask -H "Authorization: Bearer $PICKPATH_TOKEN" "http://127.0.0.1:$port/openapi.json" >"$clients/openapi.json"
  # Neither program names the service's address: each client takes it from the file.
  answers='route 14.25 A-03 A-09; stock B-02 6; cart O1 O3; error 400 maxWeight'

  generate java java library=native,useSingleRequestParameter=true
  maven -f "$clients/java/pom.xml" compile dependency:build-classpath -Dmdep.outputFile=classpath
  expect "^$answers$" java -cp "$clients/java/target/classes:$(cat "$clients/java/classpath")" \
    tests/hosts/GeneratedClient.java

  generate typescript-fetch typescript npmName=pickpath-client
  cp tests/hosts/generated-client.ts "$clients/typescript/src"
  (cd "$clients/typescript" && npm install --silent --ignore-scripts --no-audit --no-fund && npx tsc)
  expect "^$answers$" node "$clients/typescript/dist/generated-client.js"
)

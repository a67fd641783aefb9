#!/bin/sh
# Waits for Neo4j, then loads the rail network. cypher-shell reads NEO4J_ADDRESS, NEO4J_USERNAME
# and NEO4J_PASSWORD.
set -eu

tries=0
until answer=$(cypher-shell --non-interactive 'RETURN multicut.version()' 2>&1); do
  tries=$((tries + 1))
  if [ "$tries" -ge 60 ]; then
    echo "Neo4j at $NEO4J_ADDRESS did not answer: $answer" >&2
    exit 1
  fi
  sleep 2
done
cypher-shell --non-interactive --file "$(dirname "$0")/load-demo.cypher"

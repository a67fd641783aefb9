# NEO4J_PASSWORD=... docker compose -f docker/compose.yaml up --build
services:
  neo4j:
    build: &build
      context: ..
      dockerfile: docker/Dockerfile
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
    environment:
      NEO4J_AUTH: "neo4j/${NEO4J_PASSWORD:?Set NEO4J_PASSWORD to 8 characters or more, with no slash}"
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_client_allow__telemetry: "false"
      NEO4J_server_memory_heap_max__size: "2g"
    volumes:
      - data:/data

  load-demo:
    build: *build
    depends_on:
      - neo4j
    entrypoint: ["sh", "/demo/load-demo.sh"]
    environment:
      NEO4J_ADDRESS: "bolt://neo4j:7687"
      NEO4J_USERNAME: "neo4j"
      NEO4J_PASSWORD: "${NEO4J_PASSWORD:?}"

volumes:
  data:

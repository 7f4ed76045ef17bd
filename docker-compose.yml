# Offcut as separate API and worker processes, on Postgres and Redis. See docs/self-hosting.md.
# Put POSTGRES_PASSWORD and OFFCUT_SECRET in .env, with any other settings, and run: docker compose up --build

x-offcut: &offcut
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  env_file: .env
  environment:
    DATABASE_URL: postgresql://offcut:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/offcut
    REDIS_URL: redis://redis:6379
    OFFCUT_SECRET: ${OFFCUT_SECRET:?Set OFFCUT_SECRET in .env}
    OFFCUT_URL: ${OFFCUT_URL:-http://localhost:3000}
    OFFCUT_METRICS_HOST: 0.0.0.0
    OFFCUT_METRICS_PORT: 9464
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_started

services:
  api:
    <<: *offcut
    command: [serve, --no-worker]
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      - outbox:/data
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/healthz').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s
      start_period: 30s

  worker:
    <<: *offcut
    command: [worker]
    # Containers share the processor by weight, and the solver's own low priority does not reach across them.
    cpu_shares: 128
    deploy:
      replicas: 2

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: offcut
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=offcut]
      interval: 5s
      retries: 12

  # It holds nothing that must last, so it has no volume.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]

volumes:
  postgres:
  outbox:

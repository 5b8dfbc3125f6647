# VMEA Web for a company. It needs a file .env, and a TLS proxy in front; see docs/deploying.md.
name: vmea-web

x-vmea: &vmea
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  env_file: .env  # for any further setting
  environment:
    DATABASE_URL: postgresql://vmea:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/vmea
    REDIS_URL: redis://redis:6379/0
    VMEA_SECRET_KEY: ${VMEA_SECRET_KEY:?set it in .env}
    VMEA_PUBLIC_URL: ${VMEA_PUBLIC_URL:?set it in .env}
    VMEA_ALLOWED_HOSTS: ${VMEA_ALLOWED_HOSTS:-localhost}
    VMEA_TRUSTED_PROXIES: "*"  # only this host reaches the port
    VMEA_WEB_PROCESSES: ${VMEA_WEB_PROCESSES:-2}
    VMEA_WEBHOOK_HOSTS: ${VMEA_WEBHOOK_HOSTS:-}
    VMEA_LOG_LEVEL: ${VMEA_LOG_LEVEL:-info}

services:
  web:
    <<: *vmea
    command: [vmea, serve, --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:8000:8000"]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      timeout: 10s
      start_period: 120s

  worker:
    <<: *vmea
    command: [vmea, worker]
    depends_on:
      web: {condition: service_healthy}  # which has migrated the database
    healthcheck:
      test: [CMD, vmea, worker, --check]
      interval: 60s
      timeout: 30s
      start_period: 60s

  postgres:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: vmea
      POSTGRES_DB: vmea
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, vmea]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7
    user: redis
    restart: unless-stopped
    command: [redis-server, --save, "", --appendonly, "no"]  # the database knows every job, and sends it again
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s

volumes:
  data:
  postgres:

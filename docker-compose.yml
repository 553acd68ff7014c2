# Nerode with a PostgreSQL of its own. Put NERODE_DB_PASSWORD in a file named .env, with any other
# settings from docs/operations.md, and run: docker compose up -d
services:
  nerode:
    build: .
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      NERODE_URL: ${NERODE_URL:-http://localhost:8080}
      NERODE_DB_URL: jdbc:postgresql://postgres:5432/nerode
      NERODE_DB_USER: nerode
      NERODE_DB_PASSWORD: ${NERODE_DB_PASSWORD:?choose a password for the database, and put it in .env}
      NERODE_JAVA_OPTS: ${NERODE_JAVA_OPTS:--Xmx512m}
      # These are passed on where they are set.
      NERODE_ADMIN_PASSWORD:
      NERODE_TRUSTED_PROXIES:
      NERODE_METRICS_TOKEN:
      NERODE_OPEN_PRACTICE:
      NERODE_LMS_LOCAL_HOSTS:
    # Only this machine, where the TLS proxy runs, reaches the port.
    ports:
      - 127.0.0.1:8080:8080
    healthcheck:
      # The test itself is in the Dockerfile.
      interval: 10s
      start_period: 60s
    stop_grace_period: 30s
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_DB: nerode
      POSTGRES_USER: nerode
      POSTGRES_PASSWORD: ${NERODE_DB_PASSWORD:?choose a password for the database, and put it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    shm_size: 256mb
    healthcheck:
      # Over TCP, because the image's first-time setup answers on the socket before it is done.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, nerode]
      interval: 5s
      retries: 20

volumes:
  database:

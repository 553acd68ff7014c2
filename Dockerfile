FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
# -Dslim leaves out the embedded PostgreSQL, so the image needs NERODE_DB_URL.
RUN mvn -B -q -Dquick -Dslim -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --create-home nerode
COPY --from=build /build/target/quarkus-app /opt/nerode/quarkus-app
COPY nerode /opt/nerode/
ENV PATH=/opt/nerode:$PATH NERODE_HOST=0.0.0.0 NERODE_JAVA_OPTS=-Xmx512m
USER 10001
WORKDIR /home/nerode
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/${NERODE_PORT:-8080} && printf 'GET /q/health/ready HTTP/1.1\\r\\nHost: localhost\\r\\nConnection: close\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["nerode"]
CMD ["serve"]

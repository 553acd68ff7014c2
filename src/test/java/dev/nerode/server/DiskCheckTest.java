package dev.nerode.server;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.hasItem;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DiskCheckTest {
  @Inject Sql sql;

  @Test
  void anOutsideDatabaseIsTriedWithAFile() {
    assertEquals(Status.UP, new DiskCheck(sql, Optional.empty()).call().getStatus());
    RestAssured.get("/q/health/ready").then().statusCode(200).body("checks.name", hasItem("disk"));
    await()
        .until(
            () ->
                sql.exists(
                    "select from pg_stat_database where datname = current_database() and temp_bytes >= 1000000"));
  }

  @Test
  void aDatabaseThatHasNoRoomForTheFileIsNotReady() {
    QuarkusTransaction.begin();
    try {
      // No disk can be filled here, so a function that the check calls fails as a write would.
      sql.update(
          """
          create function public.repeat(text, int) returns text language plpgsql as
            $$ begin raise disk_full; end $$;
          set local search_path = public, pg_catalog""");
      assertEquals(Status.DOWN, new DiskCheck(sql, Optional.empty()).call().getStatus());
    } finally {
      QuarkusTransaction.rollback();
    }
  }
}

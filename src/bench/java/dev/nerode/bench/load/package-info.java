/**
 * The load benchmark: a real server and PostgreSQL on loopback. Start with {@link
 * dev.nerode.bench.load.LoadBenchmark}.
 */
@NullMarked
package dev.nerode.bench.load;

import org.jspecify.annotations.NullMarked;

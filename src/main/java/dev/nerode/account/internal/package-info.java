/** What accounts share with other packages, and no release offers. */
@NullMarked
package dev.nerode.account.internal;

import org.jspecify.annotations.NullMarked;

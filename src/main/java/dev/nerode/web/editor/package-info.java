/**
 * The server's half of the editor. The scripts only draw: every text is read, checked and run here,
 * so that a machine has one meaning. Nothing in this package touches an exercise's reference. Start
 * with {@link dev.nerode.web.editor.Editors}; the JSON is described in {@code js/editor/types.js}.
 */
@NullMarked
package dev.nerode.web.editor;

import org.jspecify.annotations.NullMarked;

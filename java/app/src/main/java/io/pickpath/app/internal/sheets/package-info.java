/**
 * Pick sheets for paper. Start at {@link io.pickpath.app.internal.sheets.PickSheets}. The plugin's
 * jar holds neither this package nor its barcode library.
 */
package io.pickpath.app.internal.sheets;

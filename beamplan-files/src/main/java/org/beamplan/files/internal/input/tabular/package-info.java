/** From CSV or a workbook to headings and rows, whatever the table is about. */
package org.beamplan.files.internal.input.tabular;

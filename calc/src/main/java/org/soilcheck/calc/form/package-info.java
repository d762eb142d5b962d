/** What every record has, and the annotations that describe and constrain its fields. */
package org.soilcheck.calc.form;

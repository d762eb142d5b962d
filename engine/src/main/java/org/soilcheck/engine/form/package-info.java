/** The fields of each type of record, from which the schema, the templates and the forms are made. */
package org.soilcheck.engine.form;

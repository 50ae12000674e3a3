/** What two or more dialects need alike, and Aleng does not. It knows none of them. */
package org.aleng.dialects.common;

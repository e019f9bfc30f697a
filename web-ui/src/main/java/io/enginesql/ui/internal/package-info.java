/** Event logs, and the web pages that show a running application or its log. */
package io.enginesql.ui.internal;

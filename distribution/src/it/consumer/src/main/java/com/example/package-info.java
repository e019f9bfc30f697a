/** An application that knows only the published artifacts. */
package com.example;

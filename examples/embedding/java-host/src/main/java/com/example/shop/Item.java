package com.example.shop;

import org.graalvm.polyglot.HostAccess;

/** A line of an order. Scripts see only what is marked for export. */
public record Item(
        @HostAccess.Export String code,
        @HostAccess.Export int cents,
        @HostAccess.Export int count) {}

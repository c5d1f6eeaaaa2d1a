package dev.signalbox.manage;

import java.util.Objects;

/** What the product calls itself. */
public final class Product {
    public static final String VERSION =
            Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "unpackaged");
    public static final String NAME_AND_VERSION = "Signalbox " + VERSION;

    private Product() {}
}

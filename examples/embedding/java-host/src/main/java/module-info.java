/** A shop whose prices are worked out by a script. Aleng's own module is found as a service. */
module com.example.shop {
    requires java.scripting;
    requires org.graalvm.polyglot;

    // Scripts call the methods of Item.
    exports com.example.shop;
}

import "./debuggee.test";
import "./grammar.test";
import "./manifest.test";

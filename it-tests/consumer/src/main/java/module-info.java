/** An application that embeds the engine. */
module org.lambdajs.consumer {
  requires com.ibm.icu; // For Intl: the engine's module does not insist on it.
  requires org.lambdajs;

  exports org.lambdajs.consumer; // Scripts reach only exported classes.
}

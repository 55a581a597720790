package org.pgcl.dsl.formatting

import java.util.List
import org.eclipse.emf.ecore.EObject
import org.eclipse.xtext.formatting2.AbstractFormatter2
import org.eclipse.xtext.formatting2.IFormattableDocument
import org.eclipse.xtext.formatting2.IHiddenRegionFormatter
import org.eclipse.xtext.formatting2.IHiddenRegionFormatting
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion
import org.pgcl.dsl.pgcl.Abbreviation
import org.pgcl.dsl.pgcl.Arm
import org.pgcl.dsl.pgcl.Braces
import org.pgcl.dsl.pgcl.Charge
import org.pgcl.dsl.pgcl.CoinFlip
import org.pgcl.dsl.pgcl.If
import org.pgcl.dsl.pgcl.Infix
import org.pgcl.dsl.pgcl.Measure
import org.pgcl.dsl.pgcl.Minus
import org.pgcl.dsl.pgcl.Model
import org.pgcl.dsl.pgcl.Not
import org.pgcl.dsl.pgcl.NumberLiteral
import org.pgcl.dsl.pgcl.OpenChoice
import org.pgcl.dsl.pgcl.Parentheses
import org.pgcl.dsl.pgcl.Reference
import org.pgcl.dsl.pgcl.Uniform
import org.pgcl.dsl.pgcl.While
import org.pgcl.dsl.syntax.Spans
import org.pgcl.dsl.text.Lines

/**
 * Decides each gap between two tokens. Where to break lines is mostly the author's choice: a block
 * written on one line stays on one line, and any other gets a line for each statement.
 */
class PgclFormatter extends AbstractFormatter2 {
  Lines lines

  override createHiddenRegionReplacer(IHiddenRegion gap, IHiddenRegionFormatting formatting) {
    new GapReplacer(gap, formatting, lines)
  }

  def dispatch void format(Model model, extension IFormattableDocument document) {
    lines = new Lines(Spans.source(model))
    var gap = textRegionAccess.regionForRootEObject.previousHiddenRegion
    while (gap !== null) {
      val before = gap.previousSemanticRegion
      val after = gap.nextSemanticRegion
      if (before === null || after === null) {
        gap.set[setNewLines(1, 1, 2); highPriority]
      } else {
        gap.set[space = if (before.is("(", "[") || after.is(")", "]", ",", ";")) "" else " "; lowPriority]
      }
      if (after.is(";")) {
        gap.set[setNewLines(0); lowPriority]
      }
      gap = after?.nextHiddenRegion
    }
    for (line : model.eContents) {
      line.prepend[setNewLines(1, 1, 2)]
    }
    // The whole tree is walked here, so that no rule has to descend.
    model.eAllContents.forEach[format(it, document)]
  }

  def dispatch void format(Braces block, extension IFormattableDocument document) {
    val open = block.regionFor.keyword("{")
    val close = block.regionFor.keyword("}")
    if (spansLines(open, close)) {
      interior(open, close)[indent]
      block.commands.forEach[command, index|command.prepend[setNewLines(1, 1, if (index == 0) 1 else 2)]]
      close.prepend[newLine]
    } else if (open.nextSemanticRegion == close) {
      close.prepend[noSpace]
    }
  }

  def dispatch void format(While loop, extension IFormattableDocument document) {
    val opener = loop.regionFor.keyword("->") ?: loop.body.regionFor.keyword("{")
    if (!loop.annotations.empty && spansLines(loop.regionFor.keyword("while"), opener)) {
      loop.annotations.forEach[prepend[newLine]]
      set(loop.annotations.get(0).previousHiddenRegion, opener.previousHiddenRegion)[indent]
      opener.prepend[newLine]
    } else {
      opener.prepend[sameLine]
    }
    loop.regionFor.keyword("->").append[sameLine]
  }

  def dispatch void format(If choice, extension IFormattableDocument document) {
    choice.body.prepend[sameLine]
    choice.regionFor.keywords("[]", "else").forEach[prepend[eitherLine]]
    choice.arms.forEach[prepend[eitherLine]]
    choice.otherwise?.prepend[sameLine]
  }

  def dispatch void format(Arm arm, extension IFormattableDocument document) {
    arm.body.prepend[sameLine]
  }

  def dispatch void format(OpenChoice choice, extension IFormattableDocument document) {
    choice.regionFor.keywords("[]").forEach[surround[eitherLine]]
  }

  def dispatch void format(CoinFlip flip, extension IFormattableDocument document) {
    flip.regionFor.keyword("[").prepend[eitherLine]
    flip.right.prepend[eitherLine]
  }

  def dispatch void format(Uniform draw, extension IFormattableDocument document) {
    draw.regionFor.keywords("(", "{").forEach[surround[noSpace]]
    draw.regionFor.keyword("}").prepend[noSpace]
  }

  def dispatch void format(Abbreviation definition, extension IFormattableDocument document) {
    definition.regionFor.keyword("(").prepend[noSpace]
  }

  def dispatch void format(Reference call, extension IFormattableDocument document) {
    call.regionFor.keyword("(").prepend[noSpace]
  }

  def dispatch void format(Parentheses argument, extension IFormattableDocument document) {
    if (argument.eContainer instanceof Charge || argument.eContainer instanceof Measure) {
      argument.prepend[noSpace]
    }
  }

  def dispatch void format(Minus minus, extension IFormattableDocument document) {
    minus.operand.prepend[noSpace]
  }

  def dispatch void format(Not not, extension IFormattableDocument document) {
    if (!not.regionFor.keyword("not").is("not")) {
      not.operand.prepend[noSpace]
    }
  }

  /** A fraction of two numbers reads as one number, unless the first is the end of a product. */
  def dispatch void format(Infix infix, extension IFormattableDocument document) {
    val List<? extends EObject> operands = infix.operands
    val operator = operands.get(0).nextHiddenRegion.nextSemanticRegion
    if (operator.is("/") && operands.take(2).forall[it instanceof NumberLiteral]) {
      operator.surround[noSpace]
    }
  }

  override dispatch void format(EObject other, IFormattableDocument document) {
    // One space between tokens is all that the rest needs.
  }

  private def boolean is(ISemanticRegion token, String... texts) {
    token !== null && texts.contains(token.text)
  }

  private def boolean spansLines(ISemanticRegion first, ISemanticRegion last) {
    lines.line(first.offset) < lines.line(last.offset)
  }

  private def void sameLine(IHiddenRegionFormatter gap) {
    gap.setNewLines(0)
  }

  private def void eitherLine(IHiddenRegionFormatter gap) {
    gap.setNewLines(0, 0, 1)
  }
}

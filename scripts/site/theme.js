import { DefaultTheme, JSX, ReflectionKind } from "typedoc";
import { guideNamed } from "./guides.js";
import { inheritedMember, introduction, missingSection } from "./type-page.js";

/** @import { NavigationElement, PageEvent, ProjectReflection, Reflection } from "typedoc" */

/** A control inherits hundreds of members. Past this many, each is a link to its base class and no more. */
const MAX_INHERITED_IN_FULL = 100;

export class SiteTheme extends DefaultTheme {
  /**
   * @override
   * @param {ProjectReflection} project
   * @returns {NavigationElement[]}
   */
  buildNavigation(project) {
    const items = super.buildNavigation(project);
    /** @param {string} name */
    const guide = (name) => items.filter(({ path }) => path === this.router.getFullUrl(guideNamed(project, name)));
    const first = ["translating", "porting", "differences"].flatMap(guide);
    const last = ["NOTICE", "architecture"].flatMap(guide);
    const rest = items.filter((item) => !first.includes(item) && !last.includes(item));
    const guides = rest.filter(({ kind }) => kind === ReflectionKind.Document);
    const namespaces = rest.filter((item) => !guides.includes(item));
    const dotnet = namespaces.filter(({ text }) => text.startsWith("System"));
    const others = namespaces.filter((item) => !dotnet.includes(item));
    return [...first, { text: "More guides", children: guides }, ...dotnet, ...others, ...last];
  }

  /**
   * @override
   * @param {PageEvent<Reflection>} page
   */
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { model } = page;
    if (model.isDeclaration() && model.parent?.kindOf(ReflectionKind.Module)) {
      const { reflectionTemplate, member } = context;
      const inherited = new Set(model.children?.filter((child) => child.inheritedFrom));
      if (inherited.size > MAX_INHERITED_IN_FULL) {
        context.member = (each) =>
          each.isDeclaration() && inherited.has(each) ? inheritedMember(context, each) : member(each);
      }
      context.reflectionTemplate = (props) =>
        JSX.createElement(
          JSX.Fragment,
          null,
          introduction(context, model),
          reflectionTemplate(props),
          missingSection(context, model),
        );
    }
    return context;
  }
}

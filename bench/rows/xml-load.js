import { xmlOrders } from "../xml-orders.js";

const COUNT = 10_000;

export default {
  target: 1,
  operations: COUNT,
  data: () => [`<orders>\n${xmlOrders(COUNT)}</orders>`],
  contenders: {
    async baseline(xml) {
      const { DOMParser } = await import("@xmldom/xmldom");
      return () => new DOMParser().parseFromString(xml, "text/xml").documentElement.childNodes.length;
    },
    async tscorlib(xml) {
      const { XmlDocument } = await import("tscorlib/System/Xml");
      return () => {
        const doc = new XmlDocument();
        doc.PreserveWhitespace = true; // As @xmldom/xmldom does.
        doc.LoadXml(xml);
        return doc.DocumentElement.ChildNodes.Count;
      };
    },
  },
};

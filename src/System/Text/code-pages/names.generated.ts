export default `[
[1200,"unicode","utf-16","Unicode","","",1200],
[1201,"unicodeFFFE","utf-16BE","Unicode (Big-Endian)","","",1200],
[12000,"utf-32le","utf-32","Unicode (UTF-32)","","",1200],
[12001,"","utf-32BE","Unicode (UTF-32 Big-Endian)","","",1200],
[20127,"ascii","us-ascii","US-ASCII","","",1252],
[28591,"latin1","iso-8859-1","Western European (ISO)","","",1252],
[65001,"","utf-8","Unicode (UTF-8)","","",1200]
]` as string;

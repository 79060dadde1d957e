// Written by gopherview. Do not edit it: run the command again.

// From gopherview types
import type { data } from 'gopherview';

declare module 'gopherview' {
  interface Views {
    "base.html": BaseView_5ebc39;
    "base": BaseView_5ebc39;
    "pages/all.html": PagesAllView_3513b4;
    "pages/all": PagesAllView_3513b4;
    "all.html": PagesAllView_3513b4;
    "all": PagesAllView_3513b4;
    "pages/broken.html": PagesBrokenView_7922c7;
    "pages/broken": PagesBrokenView_7922c7;
    "broken.html": PagesBrokenView_7922c7;
    "broken": PagesBrokenView_7922c7;
    "pages/edit.html": PagesEditView_bfcdc3;
    "pages/edit": PagesEditView_bfcdc3;
    "edit.html": PagesEditView_bfcdc3;
    "edit": PagesEditView_bfcdc3;
    "pages/error.html": PagesErrorView_f176f0;
    "pages/error": PagesErrorView_f176f0;
    "error.html": PagesErrorView_f176f0;
    "error": PagesErrorView_f176f0;
    "pages/search.html": PagesSearchView_b6ec73;
    "pages/search": PagesSearchView_b6ec73;
    "search.html": PagesSearchView_b6ec73;
    "search": PagesSearchView_b6ec73;
    "pages/view.html": PagesViewView_aadaf7;
    "pages/view": PagesViewView_aadaf7;
    "view.html": PagesViewView_aadaf7;
    "view": PagesViewView_aadaf7;
    "partials/time.html": PartialsTimeView_e8f177;
    "partials/time": PartialsTimeView_e8f177;
    "time.html": PartialsTimeView_e8f177;
    "time": PartialsTimeView_e8f177;
  }
}

type BaseView_5ebc39 = {
  path: "base.html";
  inLayout: NonceData_fecde9;
  alone: NonceData_fecde9;
  fragments: object;
};

type Data_6502d3 = {
  fields: object;
  dot: unknown;
};

type FormatData_ac93eb = {
  fields: {
    Format: data.Method;
  };
  dot: Date;
};

type NonceData_fecde9 = {
  fields: {
    nonce: unknown;
  };
  dot: never;
};

type NoncePageData_61ed48 = {
  fields: {
    nonce: unknown;
    page: data.Field<data.Fields<{
      author: data.Field<data.Fields<{
        name: unknown;
      }>>;
    }>>;
  };
  dot: never;
};

type NoncePagesData_435183 = {
  fields: {
    nonce: unknown;
    pages: data.Field<data.Repeated<data.Fields<{
      title: unknown;
      changed: data.Field<data.Fields<{
        Format: unknown;
      }> | Date>;
    }>>>;
  };
  dot: never;
};

type NonceQueryData_08c1aa = {
  fields: {
    nonce: unknown;
    query: unknown;
    results: data.Field<data.Items<data.Fields<{
      title: unknown;
      before: unknown;
      match?: unknown;
      after: unknown;
    }>>>;
    newTitle?: unknown;
  };
  dot: never;
};

type PageData_9d274e = {
  fields: {
    page: data.Field<data.Fields<{
      author: data.Field<data.Fields<{
        name: unknown;
      }>>;
    }>>;
  };
  dot: never;
};

type PageData_f3264b = {
  fields: {
    page: data.Field<data.Fields<{
      title: unknown;
    }>>;
  };
  dot: never;
};

type PageNonceData_e5404b = {
  fields: {
    page: data.Field<data.Fields<{
      title: unknown;
      changed: data.Field<data.Fields<{
        Format: data.Method;
      }> | Date>;
    }>>;
    nonce: unknown;
    paragraphs: data.Field<data.Items<data.Items<data.Fields<{
      link?: unknown;
      text: unknown;
    }>>>>;
  };
  dot: never;
};

type PagesAllView_3513b4 = {
  path: "pages/all.html";
  inLayout: NoncePagesData_435183;
  alone: NoncePagesData_435183;
  fragments: {
    title: Data_6502d3;
    content: NoncePagesData_435183;
  };
};

type PagesBrokenView_7922c7 = {
  path: "pages/broken.html";
  inLayout: NoncePageData_61ed48;
  alone: PageData_9d274e;
  fragments: {
    title: Data_6502d3;
    content: PageData_9d274e;
  };
};

type PagesEditView_bfcdc3 = {
  path: "pages/edit.html";
  inLayout: TitleNonceData_16c093;
  alone: TitleNonceData_16c093;
  fragments: {
    title: TitleData_51a3cc;
    content: TitleNonceData_16c093;
  };
};

type PagesErrorView_f176f0 = {
  path: "pages/error.html";
  inLayout: ReasonNonceData_67e318;
  alone: ReasonNonceData_67e318;
  fragments: {
    title: ReasonData_388120;
    content: ReasonNonceData_67e318;
  };
};

type PagesSearchView_b6ec73 = {
  path: "pages/search.html";
  inLayout: NonceQueryData_08c1aa;
  alone: NonceQueryData_08c1aa;
  fragments: {
    title: Data_6502d3;
    results: QueryResultsData_d89311;
    content: NonceQueryData_08c1aa;
  };
};

type PagesViewView_aadaf7 = {
  path: "pages/view.html";
  inLayout: PageNonceData_e5404b;
  alone: PageNonceData_e5404b;
  fragments: {
    title: PageData_f3264b;
    content: PageNonceData_e5404b;
  };
};

type PartialsTimeView_e8f177 = {
  path: "partials/time.html";
  inLayout: FormatData_ac93eb;
  alone: FormatData_ac93eb;
  fragments: object;
};

type QueryResultsData_d89311 = {
  fields: {
    query?: unknown;
    results: data.Field<data.Items<data.Fields<{
      title: unknown;
      before: unknown;
      match?: unknown;
      after: unknown;
    }>>>;
    newTitle?: unknown;
  };
  dot: never;
};

type ReasonData_388120 = {
  fields: {
    reason: unknown;
  };
  dot: never;
};

type ReasonNonceData_67e318 = {
  fields: {
    reason: unknown;
    nonce: unknown;
    status: unknown;
    message: unknown;
  };
  dot: never;
};

type TitleData_51a3cc = {
  fields: {
    title: unknown;
  };
  dot: never;
};

type TitleNonceData_16c093 = {
  fields: {
    title: unknown;
    nonce: unknown;
    version: unknown;
    problem?: unknown;
    props: unknown;
    text: unknown;
  };
  dot: never;
};

export {};
